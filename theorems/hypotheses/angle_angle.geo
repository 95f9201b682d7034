# Triangles that agree in two angles are similar.
theorem angle_angle "Two angles make triangles similar"
triangle A, B, C
triangle D, E, F
assume angle(B, A, C) = angle(E, D, F)
assume angle(A, B, C) = angle(D, E, F)
prove similar(A, B, C, D, E, F)
