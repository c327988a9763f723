function tests = test_examples()
    tests = localfunctions();
end

function run_code(code__)
    printed__ = evalc(code__);
    assert(isempty(strfind(printed__, 'warning: ')), '%s', printed__);
end

function code = help_example(name, heading)
    found = regexp(get_help_text(name), [heading '\n(.*?)(\n\s*\n|$)'], 'tokens', 'once');
    code = ['', found{1:min(1, end)}];
end

function run_help_examples(names, heading)
    for name = names
        try
            run_code(help_example(name{1}, heading));
        catch failure
            error('the example of %s fails: %s', name{1}, failure.message);
        end
    end
end

function blocks = code_blocks(page, language)
    blocks = regexp(fileread(project_path(page)), ['```' language '\n(.*?)```'], 'tokens');
    blocks = strrep([{}, blocks{:}], 'pkg load mpstensor', ''); % the build is on the path already
end

function every_function_is_listed_and_has_help_with_an_example()
    files = [dir(project_path('inst', '*.m')); dir(project_path('inst', 'paper', '*.m'))];
    files = [files; dir(project_path('inst', '@tensor_train', 'tensor_train.m'))];
    assert(setxor(public_functions(), strrep({files.name}, '.m', '')), ...
           strcat('mpstensor_', {'core', 'decode', 'inflate', 'mpi', 'tiff'}));
    for name = public_functions()
        assert(~isempty(strfind(get_help_text(name{1}), upper(name{1}))), name{1});
        assert(~isempty(strfind(help_example(name{1}, 'Example[^\n]*:'), name{1})), name{1});
    end
end

function help_examples_run()
    slow();
    toolkit = dir(project_path('inst', '+mpstensor', '*.m'));
    names = [public_functions(), strcat('mpstensor.', strrep({toolkit.name}, '.m', ''))];
    run_help_examples(names, 'Example:');
end

function help_examples_on_real_data_run()
    slow();
    data_path();
    run_help_examples(public_functions(), 'Example, with the data under MPSTENSOR_DATA:');
end

function inline_tests_pass()
    total = 0;
    for file = mpstensor.list_files(project_path('inst'), '\.m$', 2)'
        text = fileread(file{1});
        if ~isempty(regexp(text, '\n%!(test|assert|error)', 'once'))
            [passed, count] = test(file{1}, 'quiet');
            assert(passed == count, '%s fails its own tests', file{1});
            total = total + count;
        end
    end
    assert(total > 0);
end

function names = starred_in_the_map()
    names = regexp(evalc('help mpstensor'), '\w+(?=\*)', 'match');
end

function the_map_fits_a_screen_and_names_functions()
    lines = strsplit(help('mpstensor'), newline());
    assert(numel(lines) <= 24 && max(cellfun('length', lines)) <= 80);
    named = regexp([lines{:}], '\w+_\w+', 'match');
    assert(setdiff(named, public_functions()), {'struct_levels_to_print'});
    assert(numel(starred_in_the_map()) >= 10);
    assert(get_help_text('sin'), builtin('get_help_text', 'sin'));
end

function every_demo_runs_and_the_main_ones_draw()
    slow();
    starred = starred_in_the_map();
    for name = public_functions()
        run_code(test(name{1}, 'grabdemo'));
        assert(~isempty(get(0, 'children')) || ~ismember(name, starred), 'no picture: %s', name{1});
        close('all');
    end
end

function the_manual_shows_the_plain_mps_of_the_tests()
    plain = fileread(project_path('tests', 'reference', 'plain_mps.m'));
    assert(ismember(plain, code_blocks('doc/methods.md', 'matlab')));
end

function the_tutorial_gives_the_latex_that_it_shows()
    slow();
    code = code_blocks('doc/tutorial.md', 'matlab'){end};
    assert(nnz(code == newline()) < 20);
    run_code(code);
    without_rates = @(text) regexprep(text, ' |\d+\.\d\d', '');
    assert(without_rates(fileread('study/table.tex')), ...
           without_rates(code_blocks('doc/tutorial.md', 'latex'){1}));
end

function the_code_of_each_page_runs()
    slow();
    pages = dir(project_path('doc', '*.md'));
    pages = [{'README.md'}, strcat('doc/', {pages.name})];
    pages = pages(~cellfun(@(page) isempty(code_blocks(page, 'matlab')), pages));
    assert(all(ismember({'README.md', 'doc/tutorial.md', 'doc/large-data.md'}, pages)));
    for page = pages
        run_code(strjoin(code_blocks(page{1}, 'matlab'), ''));
    end
end

function the_two_lines_of_the_readme_run()
    make_user_files();
    assert(~isempty(strfind(evalc(code_blocks('README.md', 'octave'){1}), '2')));
end

% Octave's blocks share their variables, and Python's run between them.
function the_recipes_run()
    slow();
    skip_unless(exist('mexSLOAD', 'file') > 0, 'needs Biosig');
    skip_unless(system('/usr/bin/python3 -c "import scipy" 2>/dev/null') == 0, 'needs SciPy');
    make_user_files();
    blocks = regexp(fileread(project_path('doc', 'recipes.md')), '```(\w+)\n(.*?)```', 'tokens');
    for i = 1:numel(blocks)
        if strcmp(blocks{i}{1}, 'python')
            mpstensor.write_file(sprintf('block%d.py', i), blocks{i}{2});
            blocks{i}{2} = sprintf('run_shell(''/usr/bin/python3 block%d.py'');\n', i);
        end
    end
    run_code(strjoin(cellfun(@(block) block{2}, blocks, 'UniformOutput', false), ''));
end

function the_page_of_the_network_runs()
    slow();
    cache = fileparts(fileparts(real_network()));
    restore = set_variable('XDG_CACHE_HOME', cache);
    make_user_files();
    tiny_network('models/dinov2-small');
    run_code(strjoin(code_blocks('doc/network.md', 'octave'), ''));
end

function the_manuals_mpi_script_runs()
    slow();
    skip_unless(exist('mpstensor_mpi', 'file') == 3, 'needs MPI');
    run_code(strjoin(code_blocks('doc/large-data.md', 'matlab'), ''));
    script = code_blocks('doc/large-data.md', 'octave');
    run_shell(mpi_command(2, script{1}));
    saved = load('model.mat');
    source = tensor_source('parts/part*.mat');
    assert_same_model(saved.model, mps_train(source, 0.7), 1e-9);
    assert(tensor_predict(saved.fit, source), tensor_predict(quiet_fit(source), source));
end

function links_in_the_pages_lead_somewhere()
    for page = [{project_path('README.md')}; mpstensor.list_files(project_path('doc'), 'md$', 0)]'
        for link = regexp(fileread(page{1}), '(?<=\]\()[^)#:]+(?=[)#])', 'match')
            assert(isfile(fullfile(fileparts(page{1}), link{1})), '%s: %s', page{1}, link{1});
        end
    end
end
