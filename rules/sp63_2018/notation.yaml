# The symbols of the SNiP and of SP 63. Steps are written in the DBN's.
notation:
  f_cd: R_b
  f_old: R_b
  stated_concrete_strength: R_b
  f_c_table: R_b,tab
  E_c: E_b
  E_c_table: E_b
  f_thesis: R_b,0
  d_yield: h_0,y
  d_old: h_0,s
  f_y_listed: {tension: "R_s,1", compression: "R_sc,1", added: "R_s,add,1", stirrups: "R_s,1", added_stirrups: "R_s,1,add", external_stirrups: "R_s,1,ext"}
  f_yk_class: R_sn
  f_yk: R_sn
  f_y_class: &strength {tension: R_s, compression: R_sc, added: "R_s,add", stirrups: R_s, added_stirrups: "R_s,add", external_stirrups: "R_s,ext"}
  f_y_old: *strength
  f_y_native: *strength
  f_yw_class: {stirrups: R_sw, added_stirrups: "R_sw,add", external_stirrups: "R_sw,ext"}
  f_yw_listed: R_sw,1
  f_yw_foreign: R_sw,2
  f_y_foreign: R_s,2
  f_y_along: *strength
  f_yd: {tension: R_s, compression: R_sc, added: "R_s,add", stirrups: R_sw, added_stirrups: "R_sw,add", external_stirrups: "R_sw,ext"}
  f_y_of_class: R_s,class
  f_y_pattern_snip: R_rib
  f_y_pattern_class: R_class
  f_y_fractile: σ_y
  f_f: R_f
  bar_depth: {tension: h_0, compression: "a'", added: "h_0,add"}
  d: h_0
  d_add: h_0,add
  d_red: h_0,red
  flange_depth: "h'_f"
  h_f: "h'_f,net"
  b_f: "b'_f"
  M_Ed: M
  eps_y: ε_s,el
  steel_ratio: μ
  f_ck: R_b,ser
  f_ct_table: R_bt,tab
  f_ctd: R_bt
  f_ct_service_table: R_bt,ser,tab
  f_ct_service: R_bt,ser
  w_measured: a_crc,m
  w_limit: a_crc,ult
  w_code_limit: a_crc,ult
  w_short_limit: a_crc,ult,sh
  w_long: a_crc
  w_short: a_crc,Σ
  d_service: h_0,s
  diameter_equivalent: d_s
  creep: φ_b,cr
  E_long: E_bτ
  E_split: E_b1
  E_unsplit: E_b1
  k_uniform: S
  k_shape: S
  V_left: Q_A
  V_right: Q_B
  V_layout: Q_max
  V_stated: Q_0
  V_Ed: Q
  V_implied: Q_min
  stirrup_ratio: μ_w
  V_kept_left: Q_g,A
  V_kept_right: Q_g,B
  V_raised_left: Q_1,A
  V_raised_right: Q_1,B
