Minimize
 obj: none
Subject To
 fixed: none = 0
 g1: t1 + t13 = 1
 g2: t2 + t14 = 1
 g3: t3 + t15 + t16 = 1
 g4: t4 + t17 = 1
 g5: t5 = 1
 g6: t6 + t18 = 1
 g7: t7 + t19 = 1
 g8: t8 + t20 = 1
 g9: t9 + t21 = 1
 g10: t10 + t22 = 1
 g11: t11 + t23 = 1
 g12: t12 + t24 = 1
 g13: t1 + t19 = 1
 g14: t2 + t20 = 1
 g15: t3 + t23 = 1
 g16: t4 + t22 = 1
 g17: t5 + t21 = 1
 g18: t6 + t24 = 1
 g19: t7 + t15 = 1
 g20: t8 + t14 = 1
 g21: t9 + t13 + t16 = 1
 g22: t10 + t17 = 1
 g23: t11 = 1
 g24: t12 + t18 = 1
 g25: t1 + t2 = 1
 g26: t3 + t4 = 1
 g27: t5 + t6 = 1
 g28: t7 + t8 = 1
 g29: t9 + t10 = 1
 g30: t11 + t12 = 1
 g31: t13 + t14 = 1
 g32: t15 + t16 + t17 = 1
 g33: t18 = 1
 g34: t19 + t20 = 1
 g35: t21 + t22 = 1
 g36: t23 + t24 = 1
Binary
 t1
 t2
 t3
 t4
 t5
 t6
 t7
 t8
 t9
 t10
 t11
 t12
 t13
 t14
 t15
 t16
 t17
 t18
 t19
 t20
 t21
 t22
 t23
 t24
End
