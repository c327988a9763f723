% The class is in @tensor_train. This file has its demo, since `demo` does not look in there.

%!demo
%! % A wave at 2^30 points, as a train of 30 small cores, and a thousand of its entries.
%! wave = @(x) sin(40 * x.^2) .* exp(-2 * x);
%! t = tensor_train(@(bits) wave((bits - 1) * 2.^-(1:30)'), repmat(2, 1, 30), 1e-8)
%! bits = 1 + (dec2bin(round(linspace(0, 2^30 - 1, 1000))) == '1');
%! mpstensor.open_figure(700, 300);
%! plot(linspace(0, 1, 1000), entries(t, bits));
%! title(sprintf('2^30 values in %d numbers', sum(cellfun(@numel, cores(t)))));
