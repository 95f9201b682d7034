# A convex quadrilateral that meets Ptolemy's equation is cyclic.
theorem ptolemy_converse "Converse of Ptolemy's theorem"
quadrilateral ABCD
assume AC * BD = AB * CD + AD * BC
prove concyclic(A, B, C, D)
