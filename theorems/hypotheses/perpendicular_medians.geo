# If the medians from B and C are perpendicular, then b² + c² = 5a².
theorem perpendicular_medians "Perpendicular medians"
triangle A, B, C
point G = centroid(A, B, C)
assume perpendicular(GB, GC)
prove AB^2 + AC^2 = 5 * BC^2
