# If two ways from A to F along a complete quadrilateral are equally long, so are the other two.
theorem urquhart "Urquhart's theorem"
point A, B, D
point C on segment(A, B)
point E on segment(A, D)
point F = intersect(BE, CD)
assume AB + BF = AD + DF
prove AC + CF = AE + EF
